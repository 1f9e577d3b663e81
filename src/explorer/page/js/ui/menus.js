/**
 * Makes a `<details>` close as a menu does: on a click, on Escape, and when the focus leaves it.
 *
 * @param {HTMLDetailsElement} menu
 */
export function closeLikeAMenu(menu) {
  const opener = menu.querySelector("summary");
  function close() {
    menu.contains(document.activeElement) && opener?.focus();
    menu.open = false;
  }
  // Closing comes first, so that a dialog gives the focus back to the menu's button.
  document.addEventListener("click", ({ target }) => target !== opener && close(), true);
  document.addEventListener("keydown", ({ key }) => key === "Escape" && close());
  document.addEventListener("focusin", ({ target }) => {
    if (target instanceof Node && !menu.contains(target)) {
      menu.open = false;
    }
  });
}

/**
 * Makes a `<select>` a list of commands. Walking through it by keyboard runs none of them until Enter is pressed.
 *
 * @param {HTMLSelectElement} menu whose first entry is its title, with an empty value
 * @param {(value: string) => void} run
 */
export function onCommand(menu, run) {
  let walking = false;
  function commit() {
    const { value } = menu;
    menu.value = "";
    value && run(value);
  }
  menu.addEventListener("keydown", (event) => {
    walking = !(event.key === "Enter" || event.key === " " || event.altKey);
    if (event.key === "Enter" && menu.value) {
      event.preventDefault();
      commit();
    }
  });
  for (const ending of ["keyup", "pointerdown"]) {
    menu.addEventListener(ending, () => {
      walking = false;
    });
  }
  menu.addEventListener("change", () => walking || commit());
  menu.addEventListener("blur", () => {
    walking = false;
    menu.value = "";
  });
}
