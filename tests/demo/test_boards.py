import io

import pytest

from devkit.demo.boards import make_boards, with_own_ddp_ports
from devkit.demo.console import Console


def test_a_later_board_gives_way_to_a_ddp_port_that_no_file_names():
    twin = {"strips": [{"id": "a", "name": "Desk", "ddp": None}, {"id": "b", "ddp": {"port": "4049", "wakes": True}}]}
    last = {"strips": {"id": "c", "ddp": {"port": 4050}}}
    output = io.StringIO()
    moved = [{"id": "a", "name": "Desk", "ddp": {"port": 4051}}, {"id": "b", "ddp": {"port": 4052, "wakes": True}}]
    assert with_own_ddp_ports([twin, twin, last], Console(output)) == [twin, {"strips": moved}, last]
    assert twin["strips"][0]["ddp"] is None
    assert "Desk on board 2 takes DDP on port 4051" in output.getvalue()


@pytest.mark.parametrize("strips", [None, ["a"], [{"ddp": False}], [{"ddp": 4048}], [{"ddp": {"port": "any"}}]])
def test_a_block_that_makes_no_sense_is_left_for_the_build_to_refuse(strips):
    blocks = [{"strips": strips}] * 2
    assert with_own_ddp_ports(blocks, Console(io.StringIO())) == blocks


def test_each_board_has_its_own_address_and_folder_and_finds_them_again(tmp_path):
    def places():
        boards = make_boards([tmp_path / "program"] * 3, tmp_path, 8123)
        return [(board.mac, board.port, board.records) for board in boards]

    first = places()
    assert [len(set(kind)) for kind in zip(*first, strict=True)] == [3, 3, 3]
    assert first[0][2] == tmp_path / "firmware" / "records"
    assert places() == first
