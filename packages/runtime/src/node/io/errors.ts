/** The system's name for what went wrong, such as "ENOENT", or else "". */
export function codeOf(error: unknown): string {
  return (error as NodeJS.ErrnoException | undefined)?.code ?? "";
}
