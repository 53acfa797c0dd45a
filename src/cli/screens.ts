import { Catalog } from '../host/screens/catalog.js';
import { CATALOG_FOLDER } from '../installation.js';

export function screens({ json }: { json?: boolean }): void {
  const { summaries } = new Catalog(CATALOG_FOLDER);
  const listed = summaries.map(({ id, path, title, app }) => ({ id, path, title, app }));
  if (json) {
    console.log(JSON.stringify(listed, null, 2));
    return;
  }
  const heading = { id: 'ID', path: 'PATH', title: 'TITLE', app: 'APP' };
  for (const { id, path, title, app } of [heading, ...listed]) {
    console.log(`${id.padEnd(9)}${(path ?? '-').padEnd(9)}${app.padEnd(9)}${title}`);
  }
}
