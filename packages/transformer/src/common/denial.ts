/** What Node throws when its permission model forbids a call. */
export interface Denial extends Error {
  permission?: string;
  resource?: string;
}

export function isDenial(error: unknown): error is Denial {
  return (error as NodeJS.ErrnoException | undefined)?.code === "ERR_ACCESS_DENIED";
}
