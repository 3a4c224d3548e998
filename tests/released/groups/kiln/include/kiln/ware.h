/** @mainpage Kiln
 *  Start with @subpage firing. */

/** @file */

/** @defgroup wares Wares
 *  @{ */

/** The most that fit. */
#define KILN_ROOM 12

/** A shelf. */
typedef struct kiln_shelf {
    int height; ///< In centimetres.
} kiln_shelf_t;

/** Empties a shelf.
 *  @deprecated Let it cool first.
 *  @todo Say how long. */
void kiln_clear(kiln_shelf_t *shelf);

/** @} */

/** All of the library. */
namespace kiln {
/** Anything fired. */
class Ware {
public:
    /** Weighs it. */
    virtual int weight() const;
};

/** A mug. */
class Mug : public Ware {
public:
    int weight() const override;
    /** Fills it. */
    void fill(int spoons);
    /** Fills it by volume. */
    void fill(double litres);
};
}
