import type { Term } from '../../graph/term.ts';
import type { OpenedFiles } from '../../worker/open/open-files.ts';
import { currentView, namesSource, navigate, NO_SOURCE, type SourceKeys } from '../state/index.ts';
import { readUrl } from './open-link.ts';
import { openerState } from './opener-state.ts';
import { readInputs } from './read-inputs.ts';
import { runLoad, type Opened } from './run-load.ts';

/** Replaces the open dataset with the files, or adds them to it. */
export function openRdfFiles(files: File[], add: boolean): void {
  const { open, problem } = openerState();
  const base = add && open?.dataset.kind === 'file' ? { ...open, dataset: open.dataset } : undefined;
  const before = base ? (base.keys.file.length > 0 ? base.keys.file : [base.dataset.name]) : [];
  const names = [...new Set([...before, ...files.map((file) => file.name)])];
  const name = names.length > 2 ? `${names[0]} and ${names.length - 1} more` : names.join(' and ');
  const asked = problem?.kind === 'files' && currentView().file.some((wanted) => names.includes(wanted));
  const load = (): Promise<void> =>
    runLoad({
      name: files.length > 2 ? `${files.length} files` : files.map((file) => file.name).join(' and '),
      linked: false,
      async run(call) {
        const into = base?.report && {
          data: await base.dataset.source.graphData({}, { signal: call.signal }),
          prefixes: base.prefixes ?? {},
          report: base.report,
        };
        const request = { name, inputs: files, into, origin: { files: names }, terms: namedTerms() };
        const result = await readInputs(request, call, load);
        if ('kind' in result) return result;
        return arriving(result, { ...NO_SOURCE, file: names, saved: result.id }, asked || Boolean(base));
      },
    });
  void load();
}

/** The fragment changes only once the URL has loaded. */
export function openUrl(data: string): void {
  const again = (): void => openUrl(data);
  void runLoad({
    name: data,
    linked: false,
    retry: again,
    async run(call) {
      const result = await readUrl(data, call, again, namedTerms());
      return 'kind' in result ? result : arriving(result, { ...NO_SOURCE, data }, false);
    },
  });
}

/** Blank nodes are left out: the same label means another node in other data. */
function namedTerms(): Term[] {
  const { entity, compare, pins } = currentView();
  return [entity ?? [], compare ?? [], pins].flat().filter((term) => !term.startsWith('_:'));
}

/** Settings stay. So does the rest of the view if it was `meant` for this data, or as far as the data holds it. */
function arriving(opened: OpenedFiles, keys: SourceKeys, meant: boolean): Opened {
  const arrive = (): void => {
    const view = currentView();
    const { open } = openerState();
    const ifHeld = (term?: Term): Term | undefined => opened.held.find((held) => held === term);
    const entity = ifHeld(view.entity);
    const kept = { entity, compare: entity && ifHeld(view.compare), pins: view.pins.filter(ifHeld) };
    const fresh = { ...kept, filters: [], effort: undefined, tab: entity ? view.tab : undefined };
    // A link that was waiting for a file is not worth going back to.
    const replace = namesSource(view) && (!open || view.saved === keys.saved) && !view.endpoint;
    navigate({ ...keys, ...(meant ? {} : fresh) }, { replace });
  };
  return { ...opened, keys, arrive };
}
