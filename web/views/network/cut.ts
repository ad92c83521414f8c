import { html, type TemplateResult } from "lit";
import { stateSet } from "../../../wasm/narration/phrases.ts";
import type { Lifting } from "../../../wasm/protocol/index.ts";
import { fraction, sentence } from "../../base/text/inline.ts";

/** The inequality Δ(A) > Θ(R(A)), written out. */
export function explainCut(
  { cut, image, cutMass, imageMass }: Lifting & { holds: false },
  [delta, theta, relation]: [unknown, unknown, unknown] = ["Δ", "Θ", "R"],
): TemplateResult {
  return html`<dl class="facts">
      <dt>A</dt><dd>= ${sentence(stateSet(cut, "left", 30))}</dd>
      <dt>${relation}(A)</dt><dd>= ${sentence(stateSet(image, "right", 30))}
        <span class="muted">(the states on the right that A is related to)</span></dd>
    </dl>
    <p><b>${delta}(A) = ${fraction(cutMass)} &gt; ${fraction(imageMass)} = ${theta}(${relation}(A))</b></p>
    <p class="aside">A weight function would have to send all the mass of A into ${relation}(A), and it does not fit.</p>`;
}
