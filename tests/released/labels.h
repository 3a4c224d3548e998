/** Parts
 *  ~~~~~ */

/** A macro. */
#define LIMIT 4
namespace oven {
/** A class. */
class Tray {
public:
    /** A constructor. */
    Tray();
    /** A destructor. */
    ~Tray();
    /** A method. */
    void fill(int);
    /** Its overload. */
    void fill(double);
    /** An operator. */
    bool operator==(const Tray &) const;
    int size; ///< A field.
};
/** An enum. */
enum Heat { LOW /**< A value. */ };
}
