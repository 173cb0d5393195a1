import { defineScene } from 'bolide/scenes';
import { type HighScore, HighScores, MAX_NAME_LENGTH } from '../high-scores.ts';
import { element, show, textIn } from '../page.ts';
import { recall, remember } from '../storage.ts';

const NAMELESS = 'Pilot';

function rowOf({ name, score }: HighScore, isLatest: boolean): HTMLElement {
  const row = document.createElement('li');
  // In a bdi, a name that runs right to left leaves the rest of the row in order.
  row.append(textIn('bdi', name), textIn('span', `${score}`));
  if (isLatest) row.ariaCurrent = 'true';
  return row;
}

/** Game over, where a good score is signed, and the table of high scores. */
export function scoreScreens() {
  const scores = new HighScores();
  const field = element('name', HTMLInputElement);
  const form = element('signature', HTMLElement);
  const lastName = recall('name');
  field.maxLength = MAX_NAME_LENGTH;
  field.value = typeof lastName === 'string' ? lastName.slice(0, MAX_NAME_LENGTH) : '';
  let latest: number | undefined;

  const Over = defineScene<{ score: number; wave: number }>({
    name: 'over',
    local: true,
    setup({ params: { score, wave }, signal }) {
      const ended = Date.now();
      latest = ended;
      // Entered at once and again as the name is typed, so that no way of leaving loses it.
      const sign = (): number => {
        remember('name', field.value);
        return scores.enter({ name: field.value.trim() || NAMELESS, score, ended });
      };
      const place = sign();
      show('final', `${score} points · wave ${wave}`);
      show('rank', place === 1 ? 'A new best!' : `High score no. ${place}`);
      form.hidden = place === 0;
      field.addEventListener('input', sign, { signal });
    },
  });

  const Scores = defineScene({
    name: 'scores',
    local: true,
    holds: false,
    setup() {
      const { table, isKept } = scores;
      element('table', HTMLElement).replaceChildren(
        ...table.map((line) => rowOf(line, line.ended === latest)),
      );
      const warning = isKept
        ? ''
        : 'This browser will not store the scores, so they last until the page closes.';
      show('table-note', table.length === 0 ? 'None yet. Be the first.' : warning);
    },
  });

  return { Over, Scores };
}
