// Runs in the page. It is plain JavaScript, because the compiler's helpers do not exist there.
{
  const answers = (id) => {
    const element = document.querySelector(`[data-testid=${id}]`);
    return element?.dataset.view === location.hash.slice(1) && element.ariaBusy === 'false';
  };
  const SIGNS = {
    list: () => answers('similar'),
    // Those of the entity before stay meanwhile, dimmed.
    rows: () => document.querySelector('[data-testid=similar]:not([class*=stale]) [data-iri]'),
    picture: () =>
      answers('comparison') && document.querySelector('[data-testid=picture]')?.ariaBusy === 'false',
    hits: (text) => document.querySelector('[role=option]')?.textContent.toLowerCase().includes(text),
    progress: () =>
      answers('similar') ||
      [...document.querySelectorAll('[role=progressbar]')].some((bar) =>
        bar.checkVisibility({ visibilityProperty: true }),
      ),
  };

  /** Starts to time each frame. Gives a function that stops, and returns the times. */
  window.timeFrames = () => {
    const starts = [];
    const note = () => {
      starts.push(performance.now());
      frame = requestAnimationFrame(note);
    };
    let frame = requestAnimationFrame(note);
    return () => {
      cancelAnimationFrame(frame);
      return starts.slice(1).map((start, at) => start - starts[at]);
    };
  };

  /** For each sign, the milliseconds from the next such event until the page has painted it. */
  window.timeFrom = async (type, signs, argument) => {
    const before = location.hash;
    const began = await new Promise((done) =>
      addEventListener(type, ({ timeStamp }) => done(timeStamp), { capture: true, once: true }),
    );
    const until = (sign) =>
      new Promise((done) => {
        const look = () => {
          // Seen at the start of a frame, it is on the screen at the end of that frame.
          if ((sign === 'hits' || location.hash !== before) && SIGNS[sign](argument)) setTimeout(done);
          else requestAnimationFrame(look);
        };
        requestAnimationFrame(look);
      });
    return Promise.all(signs.map((sign) => until(sign).then(() => performance.now() - began)));
  };
}
