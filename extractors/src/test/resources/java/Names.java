package kv.shapes;

interface Names {
  String PREFIX = "kv" + '.';
  String DASHES = (String) "-" + (1 > 0 ? "-" : "+");
}
