import argparse

parser = argparse.ArgumentParser()
parser.add_argument("-j", "--jobs", type=int)
parser.add_argument("--color", action=argparse.BooleanOptionalAction)
parser.add_argument("--profile", help=argparse.SUPPRESS)
