/** Somebody else's application. The install check adds the README's example to it. */
module example {
  requires io.reprise.lucene;
}
