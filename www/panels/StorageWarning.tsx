import type { JSX } from "preact";
import { download } from "../state/exporting.ts";
import { writeBackup } from "../state/stored/backup.ts";
import { isAtRisk } from "../state/stored/database.ts";

/** Stands beside the user's work, where the browser has not promised to keep it. */
export function StorageWarning(): JSX.Element | null {
  if (!isAtRisk.value) return null;
  return (
    <div class="storage-warning">
      <p>
        This browser may delete your work when space runs low. Safari does so after a week without a visit.
      </p>
      <button
        type="button"
        class="outlined"
        onClick={() => void download(".cyclescope", writeBackup, "All my work")}
      >
        Save all my work as one file
      </button>
    </div>
  );
}
