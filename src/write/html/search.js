// The search of a site. The book's text only ever becomes the text of an element.
"use strict";
(() => {
    const MOST_NAMES = 50, MOST_PAGES = 30, MOST_COUNTED = 50;
    const script = document.currentScript;
    const inSite = (address) => new URL("./" + address, script.src).href;
    const add = (parent, tag, properties) =>
        parent.appendChild(Object.assign(document.createElement(tag), properties));

    const header = document.querySelector("header.book");
    const field = add(header, "input",
        { type: "search", placeholder: script.dataset.search + "  /", autocomplete: "off" });
    field.setAttribute("aria-label", script.dataset.search);
    const results = add(header, "div", { className: "results", hidden: true });
    let pages, words, isAsked, wantsFirst;

    // Text as it is compared: without case, accents, or runs of spaces.
    const PLAIN = { "ł": "l", "ø": "o", "đ": "d", "ı": "i", "ς": "σ", "’": "'", "ß": "ss" };
    const fold = (text) => (/[^\0-\x7f]/.test(text)
        ? text.normalize("NFKD").toLowerCase().replace(/[\u0300-\u036f\xad\u200b]/g, "")
            .replace(/[łøđıς’ß]/g, (letter) => PLAIN[letter])
        : text.toLowerCase()).replace(/\s{2,}|\t/g, " ");

    // A page may not read a file beside it, but it may run one.
    function load() {
        if (!isAsked)
            add(document.head, "script", { src: inSite("ptf2qtf-index.js"), charset: "utf-8" });
        isAsked = true;
    }

    window.ptf2qtfIndex = (wording, entries) => {
        words = wording;
        pages = entries.map(([address, title, text, ...names]) => ({
            address, title, text: fold(text),
            names: [[title, "", true], ...names.filter(([name]) => name !== title)]
                .map(([name, label, standsAlone]) => ({
                    folded: fold(name),
                    title: standsAlone ? name : name + " – " + title,
                    address: label ? address + "#" + encodeURIComponent(label) : address,
                })),
        }));
        search();
    };

    // The lowest comes first. A scope alone does not find its members: "list" is not for "List::add".
    function rankOf(name, query) {
        const own = name.includes("::") ? name.lastIndexOf("::") + 2 : 0;
        if (!query.words.every((word) => name.includes(word)) ||
            !query.words.some((word) => name.includes(word, own + 1 - word.length)))
            return -1;
        if (name === query.phrase || name.endsWith("::" + query.phrase))
            return 0;
        return name.startsWith(query.words.at(-1), own) ? 1 : 2;
    }

    function countOf(phrase, text) {
        let count = 0;
        for (let at = -1; count < MOST_COUNTED && (at = text.indexOf(phrase, at + 1)) >= 0;)
            count++;
        return count;
    }

    function show(heading, found, most) {
        if (found.length > 0)
            add(results, "p", { textContent: heading });
        for (const [, { title, address }] of found.sort((a, b) => a[0] - b[0]).slice(0, most))
            add(results, "a", { textContent: title, href: inSite(address) });
        if (found.length > most)
            add(results, "small", { textContent: words[2].replace("%d", found.length - most) });
    }

    function search() {
        // People quote a phrase, and put brackets after a function.
        const typed = fold(field.value).trim();
        const phrase = fold(typed.replace(/"|\(\)/g, " ")).trim() || typed;
        results.replaceChildren();
        results.hidden = !pages || !phrase;
        if (results.hidden)
            return;
        const query = { phrase, words: phrase.split(" ") }, names = [], texts = [];
        for (const page of pages) {
            const ranks = page.names.map((name) => rankOf(name.folded, query));
            ranks.forEach((rank, index) => rank >= 0 && names.push([rank, page.names[index]]));
            if (ranks[0] < 0 && query.words.every((word) => page.text.includes(word)))
                texts.push([-countOf(phrase, page.text), page]);
        }
        show(words[0], names, MOST_NAMES);
        show(words[1], texts, MOST_PAGES);
        if (!results.firstChild)
            add(results, "small", { textContent: words[3] });
        if (wantsFirst)
            results.querySelector("a")?.click();
        wantsFirst = false;
    }

    field.addEventListener("focus", load);
    field.addEventListener("input", () => { load(); search(); });
    document.addEventListener("click", (event) => {
        results.hidden = event.target !== field || !results.firstChild;
    });
    document.addEventListener("keydown", (event) => {
        const stops = [field, ...results.querySelectorAll("a")];
        const place = stops.indexOf(event.target);
        if (event.key === "/" && event.target !== field && !event.ctrlKey && !event.metaKey) {
            field.focus();
            field.select();
        } else if (place >= 0 && (event.key === "ArrowDown" || event.key === "ArrowUp")) {
            results.hidden = !results.firstChild;
            stops[place + (event.key === "ArrowDown" ? 1 : -1)]?.focus();
        } else if (place >= 0 && event.key === "Escape") {
            field.value = "";
            field.focus();
            search();
        } else if (place === 0 && event.key === "Enter" && !event.isComposing) {
            wantsFirst = true;
            search();
        } else {
            return;
        }
        event.preventDefault();
    });
})();
