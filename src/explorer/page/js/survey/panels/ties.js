import { onWithdrawal } from "../../shell/answer.js";
import { LatestTask } from "../../shell/service/latest-task.js";
import { byId, fill, para, strong, table } from "../../ui/dom.js";
import { onSurveyAnswer } from "../scenario.js";
import { tiesOf } from "../ties.js";

// The fold with the stand-ins. They come after their answer, and never stand beside another.

export function startTies() {
  const holder = byId("stand-ins");
  const tasks = new LatestTask("Finding stand-ins");
  onWithdrawal(() => tasks.clear());
  onSurveyAnswer((answer) => {
    fill(holder, []);
    tasks.run(async (signal) => {
      const ties = answer.scenario.showTies && (await tiesOf(answer, signal));
      if (ties && !tasks.superseded) {
        const rows = ties.rows.map((cells, seat) => [answer.proxies[seat].name, ...cells]);
        fill(holder, [para(strong(ties.finding)), table(["Delegate", ...ties.heads], rows, "The stand-ins")]);
      }
    });
  });
}
