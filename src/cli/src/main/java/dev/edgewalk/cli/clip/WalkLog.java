package dev.edgewalk.cli.clip;

import dev.edgewalk.clip.Role;
import dev.edgewalk.clip.WalkListener;
import dev.edgewalk.geom.Polygon;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/** Keeps what Weiler-Atherton tells of one clip, in storage that the next clip uses again. */
public final class WalkLog implements WalkListener {
  private static final int CAPACITY = 128;

  /** One polygon's vertex list, with the crossings put in and a kind for each entry. */
  record VertexKinds(Polygon vertices, List<Kind> kinds) {
    VertexKinds() {
      this(new Polygon(CAPACITY), new ArrayList<>(CAPACITY));
    }
  }

  final VertexKinds subject = new VertexKinds();
  final VertexKinds window = new VertexKinds();

  private final Polygon walk = new Polygon(CAPACITY);
  private final BitSet alongSubject = new BitSet(CAPACITY);

  /** Makes an empty log. */
  public WalkLog() {}

  /** Forgets the last clip. */
  public void clear() {
    subject.vertices.clear();
    subject.kinds.clear();
    window.vertices.clear();
    window.kinds.clear();
    walk.clear();
  }

  /** The vertices in the order in which they were walked. */
  public Polygon walk() {
    return walk;
  }

  /** Whether the walk goes on from a vertex along the subject, and not along the window. */
  public boolean followsSubject(int vertex) {
    return alongSubject.get(vertex);
  }

  @Override
  public void listedFx(Role list, boolean startsRing, int x, int y, Kind kind) {
    VertexKinds target = list == Role.SUBJECT ? subject : window;
    add(target.vertices, startsRing, x, y);
    target.kinds.add(kind);
  }

  @Override
  public void walkedFx(Role along, boolean startsRing, int x, int y) {
    alongSubject.set(walk.vertexCount(), along == Role.SUBJECT);
    add(walk, startsRing, x, y);
  }

  private static void add(Polygon polygon, boolean startsRing, int x, int y) {
    if (startsRing) {
      polygon.moveToFx(x, y);
    } else {
      polygon.lineToFx(x, y);
    }
  }
}
