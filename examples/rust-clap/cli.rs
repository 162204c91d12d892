#[derive(clap::Parser)]
struct Cli {
    #[arg(short, long)]
    jobs: usize,
    #[arg(long)]
    skip_empty: bool,
}
