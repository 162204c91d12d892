## Written by `doccov autotools'.

EXTRA_DIST = check-docs.sh imprimatur.m4 imprimatur.mk rendition.texi
