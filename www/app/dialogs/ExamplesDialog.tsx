import { useSignal } from "@preact/signals";
import type { JSX } from "preact";
import type { Options } from "#engine";
import { OptionField } from "../../panels/OptionField.tsx";
import { StorageWarning } from "../../panels/StorageWarning.tsx";
import { open, openExample, openGenerated } from "../../state/opening.ts";
import { remove } from "../../state/stored/database.ts";
import { keyOfDrawing, loadDrawings } from "../../state/stored/drawings.ts";
import { algorithm, generators, graphDocument } from "../../state/workspace.ts";
import { Card, type KeptCard, KeptCards } from "../../widgets/Cards.tsx";
import { sizeOf } from "../../widgets/format.ts";
import { Problem } from "../../widgets/Problem.tsx";
import { Dialog } from "./Dialog.tsx";

function GeneratorForm(): JSX.Element | null {
  const id = useSignal(generators.value[0]?.id);
  const values = useSignal<Options>({});
  const problem = useSignal<string | undefined>(undefined);
  const generator = generators.value.find((each) => each.id === id.value);
  if (!generator) return null;
  const submit = async (event: Event): Promise<void> => {
    event.preventDefault();
    problem.value = await openGenerated(generator, values.value);
  };
  return (
    <form class="generator" onSubmit={submit}>
      <label class="field">
        Family
        <select
          value={generator.id}
          onChange={(event) => {
            [id.value, values.value, problem.value] = [event.currentTarget.value, {}, undefined];
          }}
        >
          {generators.value.map((each) => (
            <option key={each.id} value={each.id}>
              {each.title}
            </option>
          ))}
        </select>
      </label>
      {generator.options.map((spec) => (
        <OptionField
          key={`${generator.id} ${spec.name}`}
          spec={spec}
          value={values.value[spec.name]}
          onChange={(value) => {
            values.value = { ...values.value, [spec.name]: value };
          }}
        />
      ))}
      <button type="submit" class="primary">
        Generate
      </button>
      <Problem text={problem.value} />
    </form>
  );
}

async function drawingCards(): Promise<KeptCard[]> {
  return (await loadDrawings()).flatMap((stored) => {
    const { name, graph } = stored.document;
    const id = keyOfDrawing(stored.document.id);
    if (!id || graph.labels.length === 0) return [];
    return { id, title: name, description: sizeOf(graph), graph, onOpen: () => open(stored) };
  });
}

export function ExamplesDialog(): JSX.Element {
  return (
    <Dialog title="Examples">
      <h3>For {algorithm.value?.title}</h3>
      <ul class="cards">
        {algorithm.value?.examples.map((example) => (
          <li key={example.title}>
            <Card {...example} onOpen={() => openExample(example)} />
          </li>
        ))}
      </ul>
      <h3>Generate a graph</h3>
      <GeneratorForm />
      <KeptCards
        heading="Your drawings"
        load={drawingCards}
        openId={keyOfDrawing(graphDocument.value.id)}
        onDelete={remove}
      >
        <StorageWarning />
      </KeptCards>
    </Dialog>
  );
}
