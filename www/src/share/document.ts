/** The page before and after the element. The build and the "offline copy" button both use it. */
export function aroundElement(script: string): [string, string] {
  const head = `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta name="color-scheme" content="light dark">
<meta name="description" content="Outage probability under cochannel interference and Nakagami fading with any real m, computed in your browser.">
<title>Nakagami outage calculator</title>
<link rel="icon" href="data:image/svg+xml,%3Csvg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 16 16'%3E%3Cpath d='M1 3q6 0 9 12M1 3q8 0 14 7' fill='none' stroke='%230072b2' stroke-width='2'/%3E%3C/svg%3E">
</head>
<body>
<main>`;
  const foot = `</main>
<noscript>The calculator needs JavaScript.</noscript>
${script}
</body>
</html>
`;
  return [head, foot];
}
