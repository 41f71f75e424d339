import { useSignal } from "@preact/signals";
import type { JSX } from "preact";
import type { Options } from "#engine";
import { sizeOf } from "../format.ts";
import { OptionField } from "../panels/OptionField.tsx";
import { Problem } from "../panels/Problem.tsx";
import { examples, open, openExample, openGenerated } from "../state/opening.ts";
import { deleteDrawing, loadDrawings } from "../state/storage.ts";
import { algorithm, algorithmId, generators, graphDocument } from "../state/workspace.ts";
import { Card, type KeptCard, KeptCards } from "./Cards.tsx";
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

function drawingCards(): KeptCard[] {
  return loadDrawings().flatMap((stored) => {
    const { id, name, sheet } = stored.document;
    if (!id || sheet.labels.length === 0) return [];
    return { id, title: name, description: sizeOf(sheet), sheet, onOpen: () => open(stored) };
  });
}

export function ExamplesDialog(): JSX.Element {
  return (
    <Dialog title="Examples">
      <h3>For {algorithm.value?.title}</h3>
      <ul class="cards">
        {examples.value.get(algorithmId.value)?.map((example) => (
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
        openId={graphDocument.value.id}
        onDelete={deleteDrawing}
      />
    </Dialog>
  );
}
