// The cluster size that the target needs. The whole edge comes first, since that is what a design must meet.

import { html, nothing } from "lit";
import type { CellLayout, Clusters, ClusterSizes } from "../../../wasm/engine.js";
import type { Job } from "../../compute/job.js";
import type { Slice } from "../../state/slice.js";
import type { Content } from "../widgets/content.js";
import { refusalNotes } from "../widgets/data-table.js";
import { jobStatus } from "../widgets/job-status.js";
import { focusAfter } from "../widgets/keys.js";

export interface ClusterProps {
  layout: Slice<CellLayout>;
  job: Job<Clusters>;
  isStale: boolean;
}

const listed = (sizes: ClusterSizes[], show: (one: ClusterSizes) => Content): Content =>
  sizes.map((one, i) => [i > 0 ? ", " : "", show(one)]);

/** How the mobile's place compares with the worst. */
function mobile({ layout, job, isStale }: ClusterProps): Content {
  const { sizes = [], worstPlace, refusals } = job.value ?? {};
  if (sizes.length === 0) return nothing;
  const isAtWorst = !worstPlace && refusals?.length === 0;
  if (isAtWorst && sizes.every(({ onEdge, atMobile }) => onEdge === atMobile))
    return html`<span class="hint computed at-worst">The mobile is at its worst place.</span>`;
  const alone = html`The mobile alone needs
  ${listed(sizes, ({ atMobile }) => html`<span class="computed">${atMobile}</span>`)}.`;
  if (isAtWorst)
    return html`${alone}
      <span class="hint computed">Its place is the worst in a cluster of ${layout.value.clusterSize}.</span>`;
  if (!worstPlace) return alone;
  const go = (event: Event): void => {
    layout.set({ ...layout.value, x: worstPlace[0], y: worstPlace[1] });
    focusAfter(event, ".cell");
  };
  return html`${alone}
    <button class="link" aria-disabled=${isStale} @click=${isStale ? nothing : go}>
      Move it to the worst place
    </button>`;
}

/** For a single curve: whether the cluster on show will do, and a way to the one that does. */
function verdict({ layout, job, isStale }: ClusterProps): Content {
  const [{ sizes = [], isLargerYetWorse, worstPlace }, own] = [job.value ?? {}, layout.value.clusterSize];
  if (isLargerYetWorse)
    return html`<span class="computed"
      >This one of ${own} is larger but misses, as its sectors face more cells.</span
    >`;
  const needed = sizes.length === 1 ? Number(sizes[0]?.onEdge) : NaN;
  if (!(needed > own)) return nothing;
  const use = (event: Event): void => {
    layout.at("clusterSize").set(needed);
    focusAfter(event, ".cell");
  };
  // Away from the worst place, the mobile's own outage may well meet the target.
  return html`${worstPlace ? html`<span class="computed">This one of ${own} is too small.</span>` : nothing}
    <button class="link" aria-disabled=${isStale} @click=${isStale ? nothing : use}>Use ${needed}</button>`;
}

export function clusterLine(props: ClusterProps): Content {
  const { job, isStale } = props;
  const sizes = job.value?.sizes ?? [];
  const size = ({ onEdge, curve }: ClusterSizes): Content =>
    html`<span class="size"><b class="computed">${onEdge}</b> (${curve})</span>`;
  // A row of progress would come and go with each move of the mobile.
  return html`<p class="clusters ${isStale ? "stale" : ""}">
      The cell’s whole edge needs a cluster of ${sizes.length > 0 ? html`${listed(sizes, size)}.` : "…"}
      ${verdict(props)} ${mobile(props)}
    </p>
    ${job.status === "failed" ? jobStatus(job, "Computing") : refusalNotes(job.value?.refusals ?? [])}`;
}
