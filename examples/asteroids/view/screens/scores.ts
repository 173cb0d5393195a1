import { defineScene } from 'bolide/scenes';
import { Match } from '../../sim/index.ts';
import { type HighScore, HighScores, MAX_NAME_LENGTH } from '../high-scores.ts';
import { element, show, textIn } from '../page.ts';
import { recall, remember } from '../storage.ts';
import type { Game } from './game.ts';

const NAMELESS = 'Pilot';

function rowOf({ name, score }: HighScore, isLatest: boolean): HTMLElement {
  const row = document.createElement('li');
  // In a bdi, a name that runs right to left leaves the rest of the row in order.
  row.append(textIn('bdi', name), textIn('span', `${score}`));
  if (isLatest) row.ariaCurrent = 'true';
  return row;
}

/** Game over, where a good score is signed, and the table of high scores. */
export function scoreScreens({ world, match }: Game) {
  const scores = new HighScores();
  const field = element('name', HTMLInputElement);
  const lastName = recall('name');
  field.maxLength = MAX_NAME_LENGTH;
  field.value = typeof lastName === 'string' ? lastName.slice(0, MAX_NAME_LENGTH) : '';

  /** Enters the match's score so far, under the last name. Returns its place from 1, or 0. */
  const enterScore = (score = world.resource(Match).score): number =>
    scores.enter({ name: field.value.trim() || NAMELESS, score, ended: match.began });

  const Over = defineScene<{ score: number; wave: number }>({
    name: 'over',
    local: true,
    setup({ params: { score, wave }, signal }) {
      // Entered at once and again as the name is typed, so that no way of leaving loses it.
      const sign = (): number => {
        remember('name', field.value);
        return enterScore(score);
      };
      const place = sign();
      show('final', `${score} points · wave ${wave}`);
      show('rank', place === 1 ? 'A new best!' : `High score no. ${place}`);
      element('signature', HTMLElement).hidden = place === 0;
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
        ...table.map((line) => rowOf(line, line.ended === match.began)),
      );
      const warning = isKept
        ? ''
        : 'This browser will not store the scores, so they last until the page closes.';
      show('table-note', table.length === 0 ? 'None yet. Be the first.' : warning);
    },
  });

  return { Over, Scores, enterScore };
}
