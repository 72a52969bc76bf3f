import type { ReactNode } from 'react';
import { EndpointField } from '../endpoint/EndpointField.tsx';
import { DropZone } from '../open/DropZone.tsx';
import { RecentDatasets } from '../open/RecentDatasets.tsx';
import { UrlField } from '../open/UrlField.tsx';
import { useLoaded, useLoader } from '../open/use-loader.ts';
import { hrefFor, useView } from '../state/index.ts';
import { Illustration } from './Illustration.tsx';
import { Samples } from './Samples.tsx';
import styles from './StartPage.module.css';

export function StartPage(): ReactNode {
  const loaded = useLoaded();
  const loader = useLoader();
  useView();
  return (
    <div className={styles.page}>
      <main className={styles.main}>
        <div className={styles.hero}>
          <div>
            <h1>See what is alike, and why.</h1>
            <p className={styles.lead}>
              Drop an RDF file, pick anything in it, and Akin shows what is most like it and what the two
              share.
            </p>
            {loaded && (
              <a
                className={styles.resume}
                href={loader.lastView ? `#${loader.lastView}` : hrefFor(loaded.keys)}
              >
                Back to {loaded.dataset.name}
              </a>
            )}
          </div>
          <RecentDatasets fallback={<Illustration />} />
        </div>
        <div className={styles.ways}>
          <section className={styles.way} aria-labelledby="start-own">
            <h2 id="start-own" className="eyebrow">
              Open your data
            </h2>
            <DropZone />
            <UrlField />
            <EndpointField />
          </section>
          <section className={styles.way} aria-labelledby="start-samples">
            <h2 id="start-samples" className="eyebrow">
              Or try a sample
            </h2>
            <Samples />
          </section>
        </div>
      </main>
      <footer className={styles.foot}>
        <span>
          After “Similarity-based Browsing over Linked Open Data” by Hickson, Kargakis and Tzitzikas.
        </span>
        <a href="third-party-licences.txt">Third-party licences</a>
      </footer>
    </div>
  );
}
