import { FOutput } from '../display/f-output.js';
import { registerTag } from '../tags/register-tag.js';

registerTag('f-output', FOutput);

declare global {
  interface HTMLElementTagNameMap {
    'f-output': FOutput;
  }
}
