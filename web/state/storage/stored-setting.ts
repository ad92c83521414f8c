/** A setting in the browser's storage. Where that is blocked, it is simply forgotten. */
export function storedSetting(storage: () => Storage, key: string) {
  return {
    get(): string | undefined {
      try {
        return storage().getItem(key) ?? undefined;
      } catch {
        return undefined;
      }
    },
    set(value: string): void {
      try {
        storage().setItem(key, value);
      } catch {}
    },
  };
}
