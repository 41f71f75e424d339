import { ExternalLink } from "lucide-preact";
import type { JSX } from "preact";

/** Opens what the frame shows in a tab of its own. */
export function WayToPage(): JSX.Element {
  const label = "Open in Cyclescope";
  return (
    <a
      class="quiet way-to-page"
      href={location.pathname + location.hash}
      target="_blank"
      rel="noopener"
      title={label}
    >
      <ExternalLink size={18} aria-hidden />
      <span class="unseen">{label}</span>
    </a>
  );
}
