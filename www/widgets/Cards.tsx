import { useSignal } from "@preact/signals";
import { Trash2 } from "lucide-preact";
import type { ComponentChildren, JSX } from "preact";
import { useEffect } from "preact/hooks";
import type { PlacedGraph } from "#engine";
import { Thumbnail } from "./Thumbnail.tsx";

interface CardProps {
  title: ComponentChildren;
  description: string;
  graph?: PlacedGraph;
  onOpen: () => void;
}

export function Card({ title, description, graph, onOpen }: CardProps): JSX.Element {
  return (
    <button type="button" class="card" onClick={onOpen}>
      {graph && <Thumbnail graph={graph} />}
      <strong>{title}</strong>
      <span>{description}</span>
    </button>
  );
}

export interface KeptCard extends CardProps {
  id: string;
  title: string;
}

interface Props {
  heading: string;
  load: () => Promise<KeptCard[]>;
  /** The one that is open cannot be deleted, since its next change would store it again. */
  openId: string | undefined;
  onDelete: (id: string) => Promise<void>;
  /** Shown beneath them, if there are any. */
  children: ComponentChildren;
}

/** Things that the browser keeps, each with a button that deletes it. */
export function KeptCards({ heading, load, openId, onDelete, children }: Props): JSX.Element | null {
  const cards = useSignal<KeptCard[]>([]);
  const refresh = async (): Promise<void> => {
    cards.value = await load();
  };
  useEffect(() => void refresh(), []);
  if (cards.value.length === 0) return null;
  const discard = ({ id, title }: KeptCard): void => {
    if (confirm(`Delete “${title}” from this browser?`)) void onDelete(id).then(refresh);
  };
  return (
    <>
      <h3>{heading}, kept in this browser</h3>
      <ul class="cards">
        {cards.value.map((card) => (
          <li key={card.id}>
            <Card {...card} />
            {card.id !== openId && (
              <button
                type="button"
                class="quiet"
                aria-label={`Delete ${card.title}`}
                onClick={() => discard(card)}
              >
                <Trash2 size={16} aria-hidden />
              </button>
            )}
          </li>
        ))}
      </ul>
      {children}
    </>
  );
}
