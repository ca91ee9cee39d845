/**
 * Encodes, decodes and verifies the open messages of GPS, QZSS, NavIC, BeiDou, Galileo and GLONASS.
 * The exported packages are the API.
 */
module io.lnavkit.codec {
  requires transitive io.netty.buffer;
  requires transitive org.jspecify;
  requires aircompressor;
  requires com.google.gson;
  requires com.google.protobuf.util;
  requires hipparchus.core;
  requires hipparchus.optim;
  requires io.lnavkit.spec;
  requires org.apache.commons.compress;
  requires org.apache.commons.csv;
  requires org.apache.commons.io;
  requires org.apache.commons.numbers.gamma;
  requires org.tukaani.xz;

  exports io.lnavkit.audit;
  exports io.lnavkit.beidou;
  exports io.lnavkit.bits;
  exports io.lnavkit.broadcast;
  exports io.lnavkit.cnav;
  exports io.lnavkit.files;
  exports io.lnavkit.finding;
  exports io.lnavkit.format;
  exports io.lnavkit.galileo;
  exports io.lnavkit.glonass;
  exports io.lnavkit.gnss;
  exports io.lnavkit.job;
  exports io.lnavkit.lnav;
  exports io.lnavkit.message;
  exports io.lnavkit.navic;
  exports io.lnavkit.network;
  exports io.lnavkit.orbit;
  exports io.lnavkit.protection;
  exports io.lnavkit.ura;
  exports io.lnavkit.verify;
}
