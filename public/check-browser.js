// A classic script in old syntax, since an old browser may not even parse the app. Without its root, the app does not start.
(function () {
  var isRecent = window.AbortSignal && AbortSignal.any && URL.canParse && Intl.Segmenter;
  if (isRecent && window.WebAssembly) return;
  var message = document.createElement('p');
  message.setAttribute('role', 'alert');
  message.style.margin = '2em';
  message.textContent = isRecent
    ? 'Akin needs WebAssembly, which is turned off in this browser. Allow it for this site, and reload the page.'
    : 'This browser is too old for Akin. It needs Chrome or Edge 120, Firefox 125, Safari 17.4, or later.';
  document.body.replaceChild(message, document.getElementById('root'));
})();
