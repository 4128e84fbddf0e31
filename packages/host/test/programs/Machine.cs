// A machine program as they are written for Delta's library: it knows nothing of hosts.
using System;
using System.Runtime.InteropServices;
using System.Threading;
using System.Threading.Tasks;

static class Machine {
  const string Dll = "PCI_DMC.dll";
  delegate void Handler(ushort card, ushort node);

  [DllImport(Dll)] static extern short _DMC_01_open(ref short cards);
  [DllImport(Dll)] static extern void _DMC_01_close();
  [DllImport(Dll)] static extern short _DMC_01_pci_initial(ushort card);
  [DllImport(Dll)] static extern short _DMC_01_initial_bus(ushort card);
  [DllImport(Dll)] static extern short _DMC_01_start_ring(ushort card, byte ring);
  [DllImport(Dll)] static extern short _DMC_01_get_node_table(ushort card, ref uint table);
  [DllImport(Dll)] static extern short _DMC_01_ipo_set_svon(ushort card, ushort node, ushort slot, ushort on);
  [DllImport(Dll)] static extern short _DMC_01_set_home_config(ushort card, ushort node, ushort slot, ushort method, int offset, ushort low, ushort high, double ramp);
  [DllImport(Dll)] static extern short _DMC_01_set_home_move(ushort card, ushort node, ushort slot);
  [DllImport(Dll)] static extern short _DMC_01_motion_done(ushort card, ushort node, ushort slot, ref ushort stage);
  [DllImport(Dll)] static extern short _DMC_01_get_command(ushort card, ushort node, ushort slot, ref int command);
  [DllImport(Dll)] static extern short _DMC_01_start_ta_move_xy(ushort card, ushort[] nodes, ushort[] slots, int x, int y, int start, int top, double up, double down);
  [DllImport(Dll)] static extern short _DMC_01_link_interrupt(ushort card, Handler handler);
  [DllImport(Dll)] static extern short _DMC_01_int_enable(ushort card, ushort node);
  [DllImport(Dll)] static extern short _DMC_01_set_int_factor(ushort card, ushort node, ushort causes);

  static void Must(short status) {
    if (status != 0) throw new Exception("Status " + status);
  }

  static void Home(ushort node) {
    Must(_DMC_01_ipo_set_svon(0, node, 0, 1));
    Must(_DMC_01_set_home_config(0, node, 0, 19, 0, 10, 50, 0.01));
    Must(_DMC_01_set_home_move(0, node, 0));
    for (ushort stage = 12; stage != 0; Thread.Sleep(5)) Must(_DMC_01_motion_done(0, node, 0, ref stage));
  }

  static void Main() {
    short cards = 0;
    uint nodes = 0;
    Must(_DMC_01_open(ref cards));
    Must(_DMC_01_pci_initial(0));
    Must(_DMC_01_initial_bus(0));
    Must(_DMC_01_start_ring(0, 0));
    Must(_DMC_01_get_node_table(0, ref nodes));
    Console.WriteLine("cards {0}, nodes {1:x}", cards, nodes);
    Parallel.Invoke(() => Home(1), () => Home(2));

    var arrived = new ManualResetEvent(false);
    Handler handler = (card, node) => arrived.Set();
    Must(_DMC_01_link_interrupt(0, handler));
    Must(_DMC_01_int_enable(0, 2));
    Must(_DMC_01_set_int_factor(0, 2, 1));
    Must(_DMC_01_start_ta_move_xy(0, new ushort[] { 1, 2 }, new ushort[2], 3000, -4000, 0, 200000, 0.01, 0.01));
    arrived.WaitOne();
    int x = 0, y = 0;
    Must(_DMC_01_get_command(0, 1, 0, ref x));
    Must(_DMC_01_get_command(0, 2, 0, ref y));
    Console.WriteLine("at {0} {1}", x, y);
    _DMC_01_close();
    GC.KeepAlive(handler);
  }
}
