import { barFrom, MENU_SCREEN } from './dialog/access.js';
import type { Host } from './host.js';
import type { ScreenSummary } from './screens/definition.js';
import type { Operator } from './users/operator.js';

/** The screens of a menu that the operator may open. `borrowed` are those of another that it also lists. */
export function menuLines(
  host: Host,
  operator: Operator,
  menuId: string,
  borrowed: readonly string[] = [],
): ScreenSummary[] {
  const isListed = ({ id, menu, under = MENU_SCREEN }: ScreenSummary): boolean =>
    menu !== undefined && (under === menuId || borrowed.includes(id));
  return host.catalog.summaries.filter(
    (screen) =>
      isListed(screen) && (host.practice || !screen.practiceOnly) && !barFrom(screen, operator),
  );
}
