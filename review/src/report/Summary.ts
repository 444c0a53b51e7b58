// It imports nothing, since the job that comments on a pull request installs nothing.

/** The names of baselines. A side is `null` if its picture is not committed, and missing if it has none. */
export interface Pictures {
  before?: string | null;
  after?: string | null;
  /** The commit that has `after`. The head of a pull request may not, if its base has changed that picture since. */
  commit?: string;
}

/** A cause and its stories, or a broken story and why. */
export interface Finding {
  line: string;
  details: string[];
  colours?: string[];
  pictures?: Pictures;
}

/** A review in a few lines of plain text. */
export interface Summary {
  isClean: boolean;
  findings: Finding[];
  headline: string;
  notes: string[];
  /** The commit that was compared with. */
  base?: string;
  /** The folder of the baselines, from the top of the repository. */
  baselines?: string;
}

/** For a terminal. */
export function plainText({ findings = [], headline, notes = [] }: Partial<Summary>): string {
  const blocks = findings.map(({ line, details }) => [line, ...details].join('\n    '));
  return [...blocks, ...notes, ...(headline ? [headline] : [])].join('\n\n');
}

/** Safe in HTML and in Markdown alike. */
export function asText(text: string): string {
  return text.replace(/[&<>"`*_~[\]|\\]/g, (character) => `&#${character.charCodeAt(0)};`);
}

/** Every text from the review goes through `quote`. `illustrate` gives the lines that end a finding. */
export function markdown(
  { isClean, findings, headline, notes }: Summary,
  quote: (text: string) => string = asText,
  illustrate: (finding: Finding) => string[] = () => [],
): string {
  const list = findings.flatMap((finding) => [
    `- **${quote(finding.line)}**`,
    ...finding.details.map((detail) => `  - ${quote(detail)}`),
    ...illustrate(finding).map((line) => line && `  ${line}`),
  ]);
  const blocks = [
    `## Visual review: ${isClean ? 'nothing changed' : 'changes to look at'}`,
    list.join('\n'),
    ...[...notes, headline].map((text) => quote(text)),
  ];
  return `${blocks.filter(Boolean).join('\n\n')}\n`;
}
