import type { ReactiveControllerHost } from 'lit';
import type { Catalog } from '../../model/catalog.js';
import { devDataEvent } from '../../model/dev-protocol.js';
import type { Early } from '../../model/early.js';
import { packedCatalogFile, unpackCatalog } from '../../model/packed-catalog.js';
import { fetchJson } from '../ui/fetch-json.js';
import { buildTree, flattenTree, withoutHidden, type TreeNode } from '../../model/tree.js';

/** The catalog and the tree that it makes. Under the dev server it is read again after each change. */
export class CatalogController {
  catalog: Catalog | undefined;
  failure: string | undefined;
  tree: TreeNode[] = [];
  /** By key, in the tree's order, with the hidden ones. */
  nodes = new Map<string, TreeNode>();

  constructor(private readonly host: ReactiveControllerHost) {
    void this.load((window as Early).tagbookCatalog);
    addEventListener(devDataEvent, () => void this.load());
  }

  private async load(started?: Promise<Response>): Promise<void> {
    try {
      const catalog = unpackCatalog(await fetchJson(packedCatalogFile, started));
      const whole = buildTree(catalog);
      this.nodes = new Map(flattenTree(whole).map((node) => [node.key, node]));
      this.tree = withoutHidden(whole);
      this.catalog = catalog;
      this.failure = undefined;
    } catch (error) {
      this.failure = String(error);
    }
    this.host.requestUpdate();
  }
}
