// Shows the chosen option of each selector, and tells the page with a "shown" event.
(() => {
  "use strict";

  function show(select) {
    const all = select.selectedOptions[0].hasAttribute("data-all");
    const options = select.closest(".selector").querySelectorAll(":scope > .option");
    options.forEach((option, index) => (option.hidden = !all && index !== select.selectedIndex));
  }

  document.addEventListener("change", ({ target }) => {
    if (!target.matches(".selector select")) return;
    const label = target.closest(".selector").dataset.label;
    for (const select of document.querySelectorAll(".selector select")) {
      const same = [...select.options].findIndex((option) => option.text === target.selectedOptions[0].text);
      if (select !== target && same >= 0 && select.closest(".selector").dataset.label === label) select.selectedIndex = same;
      show(select);
    }
    document.dispatchEvent(new Event("shown"));
  });
})();
