const jobs = process.env.TALLY_JOBS ?? 1;
const { TALLY_LOG } = process.env;
