import { html } from "lit";
import { stateSet } from "../../../wasm/narration/phrases.ts";
import type { Lifting } from "../../../wasm/protocol/index.ts";
import { fraction, sentence } from "../../base/text/inline.ts";
import { aside } from "../common/parts.ts";
import type { Panel } from "../common/picture.ts";

/** The inequality Δ(A) > Θ(R(A)), written out. */
export function cutPanel(
  { cut, image, cutMass, imageMass }: Lifting & { holds: false },
  [delta, theta, relation]: [unknown, unknown, unknown] = ["Δ", "Θ", "R"],
): Panel {
  const brief = html`<dl class="facts">
      <dt>A</dt><dd>= ${sentence(stateSet(cut, "left", 12))}</dd>
      <dt>${relation}(A)</dt><dd>= ${sentence(stateSet(image, "right", 12))}
        <span class="muted">(the states on the right that A is related to)</span></dd>
    </dl>
    <p><b>${delta}(A) = ${fraction(cutMass)} &gt; ${fraction(imageMass)} = ${theta}(${relation}(A))</b></p>
    ${aside(html`A weight function would have to send all the mass of A into ${relation}(A), and it does not fit.`)}`;
  return { name: "The cut", kind: "prose", brief };
}
