export function LimitsDialog(_: { initialText: string; onClose: () => void }) {
  return null;
}
