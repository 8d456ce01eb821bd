from simulator.cli.main import command

command()
