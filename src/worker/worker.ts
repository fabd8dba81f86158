import { expose } from 'comlink';
import './error-transfer';
import { exportApi } from './export-api';
import { fitApi } from './fit-api';
import { importApi } from './import-api';

/** The worker keeps no document state: every call carries all that it needs. */
const api = { ...fitApi, ...importApi, ...exportApi };

export type WorkerApi = typeof api;

expose(api);
