export default {
  async 'Saved once, to the right record'({ enter, click, says, run }) {
    await enter('card', '4242');
    await run(() => window.FacesElements.configureRequests({ fetch: () => Promise.reject() }) && 0);
    await click('button');
    await says(
      'We do not know whether you have paid. If you change nothing, it is safe to pay again.',
    );
  },
};
