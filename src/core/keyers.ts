/** Those who have keyed a record are stored as one text, separated by blanks. */
export function withKeyer(keyedBy: string, userId: string): string {
  return [...new Set([...keyedBy.split(' '), userId])].join(' ');
}
