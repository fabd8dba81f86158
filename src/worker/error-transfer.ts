import { type TransferHandler, transferHandlers } from 'comlink';
import { InputError } from '../profile/input-error';
import type { Phrase } from '../profile/phrase';

// Comlink copies only an error's message, and an input error must arrive in every language.
const plain = transferHandlers.get('throw') as TransferHandler<{ value: unknown }, unknown>;

transferHandlers.set('throw', {
  canHandle: plain.canHandle,
  serialize: (thrown: { value: unknown }) =>
    thrown.value instanceof InputError ? [{ inputError: thrown.value.phrase }, []] : plain.serialize(thrown),
  deserialize(sent: { inputError?: Phrase }) {
    if (sent.inputError) throw new InputError(sent.inputError);
    return plain.deserialize(sent);
  },
});
