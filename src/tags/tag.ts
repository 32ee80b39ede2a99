import type { Params } from '../core/contracts.js';
import { notifyUpgraded } from '../element/followers.js';
import { PlainElement } from '../element/plain-element.js';
import { reflect, replayProperties } from '../element/reflect.js';
import type { Role } from '../markup/node.js';

/** An element that draws nothing and configures the field around it. */
export abstract class Tag extends PlainElement {
  /** @internal */
  abstract get facesRole(): Role;

  constructor() {
    super();
    replayProperties(this);
    notifyUpgraded(this);
  }
}

/** A tag whose attributes are parameters. */
export abstract class ParameterTag extends Tag {
  /** Parameters of any type. They win over the attributes. */
  declare params: Params | null;
  /**
   * The locale of formats. Default: the nearest `lang`.
   * @attr locale
   */
  declare locale: string | null;

  static {
    reflect(this, { params: null, locale: null });
  }
}
