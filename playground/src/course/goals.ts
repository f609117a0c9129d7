import { h, withCode } from '../dom';
import type { GoalResult } from '../runner/protocol';
import { drawFigures, drawProblem, type GoTo } from '../workbench/output';

const drawGoal = ({ title, failure, detail, line, figures = [] }: GoalResult, goTo: GoTo) =>
  h(
    'li',
    { class: failure ? 'missed' : 'met' },
    h(
      'span',
      { class: 'mark', role: 'img', 'aria-label': failure ? 'Missed' : 'Met' },
      failure ? '✗' : '✓',
    ),
    h(
      'div',
      {},
      ...withCode(title),
      failure && drawProblem({ line, message: failure.replaceAll('`', ''), detail }, goTo),
      ...figures.map(drawFigures),
    ),
  );

export const drawGoals = (goals: GoalResult[], goTo: GoTo): HTMLElement =>
  h('ul', { class: 'goals' }, ...goals.map((goal) => drawGoal(goal, goTo)));
