// Written for any browser, and loaded apart from the editor, which an old one cannot even parse.
(function () {
  // The pair that first holds in Chrome 109, Firefox 121 and Safari 16.4.
  if (window.CSS && CSS.supports && CSS.supports('width', '1lh') && CSS.supports('selector(:has(a))')) return;
  var notice = document.getElementById('old-browser');
  notice.removeAttribute('hidden');
  notice.getElementsByTagName('button')[0].onclick = function () {
    notice.setAttribute('hidden', '');
  };
})();
