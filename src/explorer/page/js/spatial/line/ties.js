/** @import {Problem} from "../../shell/service/api.js" */
/** @import {Scenario} from "../scenario/format.js" */
import { action } from "../../ui/dom.js";
import { update } from "../scenario/scenario.js";

/** The change that chooses a direction for ties. @type {(tieBreak: string) => Partial<Scenario>} */
export const tiesGoing = (tieBreak) => ({ tieBreak, askAboutTies: false });

/** What the service says if it needs a direction, and else nothing. @param {Problem} problem */
export const tieQuestionIn = ({ errors }) => errors?.find(({ code }) => code === "halfway-voters")?.finding;

/** @param {string} id tells these buttons from others on the page */
export const tieChoices = (id) =>
  ["left", "right"].map((side) => action(`${id}-${side}`, `Let them go ${side}`, () => update(tiesGoing(side))));
