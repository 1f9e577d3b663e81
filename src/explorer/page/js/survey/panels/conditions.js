/** @import {Members, Quota, Scenario} from "../format.js" */
import { button, byId, fill, labelled, make, onClick, refill, setValue, typed } from "../../ui/dom.js";
import { count, listed } from "../../ui/words.js";
import { NO_PARTIES, QUOTA } from "../format.js";
import { namesOf, valuesIn } from "../members.js";
import { limitsShares, quotasInForce } from "../requests.js";
import { onScenario, scenario, update } from "../scenario.js";
import { memberPicker } from "./picker.js";

const LISTS = {
  nominees: "Only these members stand",
  declined: "These will not serve",
  seated: "These have a seat already",
};

/** @type {(members: Members, each: boolean) => HTMLElement[]} */
const groupOptions = (members, each) =>
  members.groups.map(({ name }) => {
    /** @type {(text: string, value: string) => HTMLElement} */
    const option = (text, value) => new Option(text, JSON.stringify([name, value]));
    const options = valuesIn(members, name).map((value) => option(`${name.replace(/[^?:]$/, "$&:")} ${value}`, value));
    return make("optgroup", { label: name }, each && option(`Each ${name}`, ""), options);
  });

/** @type {(index: number, change: Partial<Quota>, gesture?: string) => void} */
function editQuota(index, change, gesture) {
  const { quotas } = scenario();
  update({ quotas: quotas.with(index, { ...quotas[index], ...change }) }, gesture);
}

/** @type {(members: Members, index: number) => HTMLElement} */
function quotaFields(members, index) {
  const id = `quota-${index + 1}`;
  const menu = make("select", { id, key: id }, groupOptions(members, true));
  menu.addEventListener("change", () => {
    const [group, value] = JSON.parse(menu.value);
    editQuota(index, { group, value });
  });
  const ends = Object.entries({ min: "At least", max: "At most" }).map(([end, label]) => {
    const field = make("input", { id: `${id}-${end}`, key: `${id}-${end}`, inputMode: "numeric", autocomplete: "off" });
    field.addEventListener("input", () => editQuota(index, { [end]: field.value }, field.id));
    return labelled(label, field);
  });
  const remove = () => update({ quotas: scenario().quotas.toSpliced(index, 1) });
  const cross = button("×", remove, { ariaLabel: `Remove quota ${index + 1}` });
  return make("div", { className: "quota" }, labelled("Seats for", menu), ends, cross);
}

/** Fields that are the same are left in place, so typing in one never loses the caret. @param {Scenario} now */
function showQuotas({ members, quotas }) {
  fill(byId("serving-group"), [new Option("All members", "[]"), ...groupOptions(members, false)]);
  const fields = quotas.map((_, index) => quotaFields(members, index));
  fill(byId("quotas"), fields, byId("add-quota"));
  quotas.forEach(({ group, value, min, max }, index) => {
    for (const [part, text] of Object.entries({ "": JSON.stringify([group, value]), "-min": min, "-max": max })) {
      setValue(/** @type {HTMLInputElement} */ (byId(`quota-${index + 1}${part}`)), text);
    }
  });
  byId("no-groups").hidden = members.groups.length > 0;
  byId("add-quota").hidden = members.groups.length === 0;
}

export function startConditions() {
  const servingGroup = typed("serving-group", HTMLSelectElement);
  for (const [list, label] of /** @type {[keyof typeof LISTS, string][]} */ (Object.entries(LISTS))) {
    const add = (/** @type {string} */ row) => void update({ [list]: [...new Set([...scenario()[list], row])] });
    const chips = make("div", { className: "row" });
    byId(list).append(memberPicker(`pick-${list}`, label, "Add", add), chips);
    onScenario((now, cause) => {
      const chipOf = (/** @type {string} */ row) => {
        const name = namesOf(now.members)[Number(row)];
        const remove = () => update({ [list]: scenario()[list].filter((other) => other !== row) });
        return make("span", { className: "chip" }, name, button("×", remove, { ariaLabel: `Remove ${name}` }));
      };
      cause === "view" || refill(chips, now[list].map(chipOf), byId(`pick-${list}`));
    });
  }

  onScenario((now, cause) => {
    if (cause === "view") {
      return;
    }
    const { parties } = now;
    showQuotas(now);
    servingGroup.value = JSON.stringify(now.servingGroup);
    const shares = limitsShares(now) ? [now.minProxyShare.trim(), now.maxProxyShare.trim()] : [];
    const set = {
      serving: [now.servingGroup, now.nominees, now.declined, now.seated].filter((list) => list.length > 0),
      fairness: [...quotasInForce(now), ...shares].filter(Boolean),
      aims: [now.allowedGap.trim(), parties.names.length].filter(Boolean),
    };
    for (const [fold, { length }] of Object.entries(set)) {
      byId(`${fold}-note`).textContent = length > 0 ? `(${length} set)` : "";
    }
    byId("party-source").textContent =
      parties.names.length > 0
        ? `${count(parties.names.length, "party", "parties")} from ${parties.source}: ${listed(parties.names)}.`
        : "If the delegates will vote on parties or options, import those with their answers to the same questions. What counts is then whether a delegate favours the same one as the member.";
  });

  servingGroup.addEventListener("change", () => update({ servingGroup: JSON.parse(servingGroup.value) }));
  onClick("add-quota", () => {
    const { quotas, members } = scenario();
    update({ quotas: [...quotas, { ...QUOTA, group: members.groups[0].name }] });
    byId(`quota-${quotas.length + 1}`).focus();
  });
  onClick("remove-parties", () => {
    update({ parties: NO_PARTIES });
    byId("import-parties").focus();
  });
}
