import { PAGES } from '../pages/pages.ts';
import { sectionOf } from '../pages/sections.ts';
import { useCurrentPage } from './navigation.ts';

/** The other pages of the section in view. */
export function PageTabs() {
  const { page } = useCurrentPage();
  const section = sectionOf(page.id);
  if (!section || section.pages.length === 1) return null;
  return (
    <nav className="page-tabs" aria-label={`Pages of ${section.title}`}>
      {section.pages.map((id) => (
        <a key={id} href={`#/${id}`} aria-current={id === page.id ? 'page' : undefined}>
          {TAB_NAMES[id] ?? PAGES.find((other) => other.id === id)?.title}
        </a>
      ))}
    </nav>
  );
}

/** Where a page's own title would only repeat its section's. */
const TAB_NAMES: Record<string, string> = { networks: 'Routing', papers: 'Summaries and results' };
