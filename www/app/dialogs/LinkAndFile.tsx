import { useSignal } from "@preact/signals";
import type { ComponentChildren, JSX } from "preact";
import { useEffect } from "preact/hooks";
import { addressOf, isLocal, type LinkKind, LONGEST_LINK, pack } from "../../state/stored/link.ts";
import { CopyField } from "../../widgets/CopyField.tsx";
import { formatNumber } from "../../widgets/format.ts";

interface Props {
  kind: LinkKind;
  /** The ending of an address that it has already. */
  address?: string;
  write: () => Promise<string>;
  save: () => void;
  /** What else can be done with the link. */
  more?: (hash: string) => ComponentChildren;
}

export function LinkAndFile({ kind, address, write, save, more }: Props): JSX.Element {
  const link = useSignal<{ hash: string | undefined } | undefined>(undefined);
  useEffect(() => {
    void write()
      .then((text) => address ?? pack(kind, text))
      .then((hash) => {
        link.value = { hash };
      });
  }, []);
  const hash = link.value?.hash;
  return (
    <>
      <h3>Link</h3>
      {hash && (
        <CopyField label="Link" text={addressOf(hash)}>
          {address
            ? `This ${kind} is part of every copy of Cyclescope.`
            : `The ${kind} is inside the link itself, and is sent to no server.`}
          {isLocal &&
            " This page is on your own computer, so others must paste the link into their own Cyclescope."}
        </CopyField>
      )}
      {link.value && !hash && (
        <p class="problem">
          This {kind} is too big for a link, which can hold {formatNumber(LONGEST_LINK)} characters. Share the
          file instead.
        </p>
      )}
      <h3>File</h3>
      <button type="button" class={link.value && !hash ? "primary" : "outlined"} onClick={save}>
        Save a file
      </button>
      {hash && more?.(hash)}
    </>
  );
}
