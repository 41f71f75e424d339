import type { JSX } from "preact";
import { isLocal } from "../../state/stored/link.ts";
import { CopyField } from "../../widgets/CopyField.tsx";

interface Props {
  address: string;
  title: string | undefined;
  /** What the frame shows. */
  content: string;
}

export function FrameCode({ address, title, content }: Props): JSX.Element {
  // The browser writes the tag, so that nothing in it needs escaping by hand.
  const frame = document.createElement("iframe");
  const attributes = {
    src: address,
    title: `Cyclescope: ${title}`,
    width: "100%",
    height: "560",
    style: "box-sizing: border-box",
  };
  for (const [name, value] of Object.entries(attributes)) frame.setAttribute(name, value);
  return (
    <CopyField label="Code" text={frame.outerHTML}>
      Paste it into a course page. It shows only {content}.
      {isLocal &&
        " This code points at your own computer, so it will not work for anyone else. Make it on a copy of Cyclescope that is on the web."}
    </CopyField>
  );
}
