// Says how a date label is understood, as it is typed.

for (const input of document.querySelectorAll("input[data-reading-url]")) {
  const reading = Object.assign(document.createElement("output"), { className: "date-reading" });
  input.after(reading);
  let request = new AbortController();

  const update = async () => {
    request.abort();
    request = new AbortController();
    if (!input.value.trim()) return reading.replaceChildren();
    const query = new URLSearchParams({ label: input.value });
    try {
      const response = await fetch(`${input.dataset.readingUrl}?${query}`, { signal: request.signal });
      const answer = await response.json();
      reading.textContent = answer.reading;
      reading.classList.toggle("is-refused", !answer.understood);
    } catch (error) {
      // The server checks the label again on saving, so a missed reading loses nothing.
      if (error.name !== "AbortError") reading.replaceChildren();
    }
  };

  input.addEventListener("input", update);
  update();
}
